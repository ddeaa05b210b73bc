// Puts a plant and a controller together.
import type { Driver } from "../../control/controller.ts";
import type { Planner } from "../../control/stepping/planners/planner.ts";
import { SteppingController } from "../../control/stepping/SteppingController.ts";
import type { Engine } from "../../engine/engine.ts";
import { GeneratedModel } from "../../engine/generated/GeneratedModel.ts";
import { riggedAsWritten } from "../../engine/writtenModel.ts";
import { Plant } from "../../plant/Plant.ts";
import { standAtRest, standToStep } from "../../plant/standing.ts";
import { DIGIT } from "../../robots/digit/digit.ts";
import type { Timeline } from "../../timeline/Timeline.ts";
import { FullModel } from "./model.ts";

/** The stepping controller on the generated model. Its readings are exact, so its dynamics can be the plant's own. */
export function steppingModel(engine: Engine, timeline: Timeline, custom?: Planner): FullModel {
  const generated = new GeneratedModel(engine, timeline.robot, timeline.scenario);
  return freedOnFailure(new Plant(generated.rigged()), (plant) => {
    standToStep(plant, timeline);
    return new FullModel(timeline, plant, new SteppingController(timeline, generated, custom));
  });
}

/** Any other controller, on the maker's own model. Digit has only the generated one. */
export function drivenModel(engine: Engine, timeline: Timeline, driver: Driver): FullModel {
  const { robot, scenario } = timeline;
  const rigged =
    robot === DIGIT
      ? new GeneratedModel(engine, robot, scenario).rigged()
      : riggedAsWritten(engine, robot, scenario.deck, driver.timestep);
  return freedOnFailure(new Plant(rigged), (plant) => {
    standAtRest(plant, timeline, driver.rest);
    return new FullModel(
      timeline,
      plant,
      driver.start({ timeline, driven: plant.motors.driven, tickRate: plant.rate }),
    );
  });
}

function freedOnFailure(plant: Plant, use: (plant: Plant) => FullModel): FullModel {
  try {
    return use(plant);
  } catch (error) {
    plant.multibody.dispose();
    throw error;
  }
}
