import type { ComponentChildren } from "preact";

const paths = {
  first: "M3 3h2v10H3zM13 3v10L6 8z",
  back: "M10.3 2.3l1.4 1.4L7.4 8l4.3 4.3-1.4 1.4L4.6 8z",
  play: "M4.5 2.5v11l9-5.5z",
  pause: "M4 3h3v10H4zM9 3h3v10H9z",
  forward: "M5.7 2.3L4.3 3.7 8.6 8l-4.3 4.3 1.4 1.4L11.4 8z",
  last: "M11 3h2v10h-2zM3 3v10l7-5z",
  close:
    "M3.7 2.6L8 6.9l4.3-4.3 1.1 1.1L9.1 8l4.3 4.3-1.1 1.1L8 9.1l-4.3 4.3-1.1-1.1L6.9 8 2.6 3.7z",
  projector: "M1 2h14v10H8.7v1.7H11V15H5v-1.3h2.3V12H1zm1.3 1.3v7.4h11.4V3.3z",
  theme: "M8 1a7 7 0 000 14A7 7 0 008 1zm0 1.3a5.7 5.7 0 010 11.4z",
};

type IconName = keyof typeof paths;

function Icon({ name, label }: { name: IconName; label: string }): ComponentChildren {
  return (
    <svg class="icon" viewBox="0 0 16 16" role="img" aria-label={label}>
      <path d={paths[name]} fill="currentColor" fill-rule="evenodd" />
    </svg>
  );
}

interface ButtonProps {
  name: IconName;
  label: string;
  /** Marked, not disabled: a disabled button would lose the keyboard's focus. */
  unavailable?: boolean;
  primary?: boolean;
  onClick: () => void;
}

export function IconButton(props: ButtonProps): ComponentChildren {
  const { name, label, unavailable, primary, onClick } = props;
  return (
    <button
      type="button"
      class={primary ? "square primary" : "square"}
      title={label}
      aria-disabled={unavailable}
      onClick={unavailable ? undefined : onClick}
    >
      <Icon name={name} label={label} />
    </button>
  );
}
