import type { ReactNode } from "react";

const show = (dialog: HTMLDialogElement | null) => dialog?.showModal();

export function Dialog({ title, onClose, children }: { title: string; onClose(): void; children: ReactNode }) {
  return (
    <dialog ref={show} aria-label={title} onClose={onClose}>
      <h2>{title}</h2>
      {children}
    </dialog>
  );
}
