import type { ReactNode } from 'react';

const RING = 'M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0';
const SCREEN = 'M5 5h14a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2z';

/** Strokes on a grid of 24. */
const PATHS = {
  alert: 'M12 4l9.5 16h-19zM12 10v4.5M12 17.4v.1',
  broadcast:
    'M10 12a2 2 0 1 0 4 0a2 2 0 1 0-4 0M7.8 7.8a6 6 0 0 0 0 8.4M16.2 7.8a6 6 0 0 1 0 8.4M5 5a10 10 0 0 0 0 14M19 5a10 10 0 0 1 0 14',
  calendar: 'M4 6h16v14H4zM4 10.5h16M8.5 3.5v4M15.5 3.5v4',
  camera: 'M4.5 6.5h9a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2h-9a2 2 0 0 1-2-2v-7a2 2 0 0 1 2-2zM15.5 11l6-3.5v9l-6-3.5',
  check: 'M5 12.5l4.5 4.5L19 7.5',
  'chevron-down': 'M6 9.5l6 6 6-6',
  'chevron-left': 'M14.5 6l-6 6 6 6',
  'chevron-right': 'M9.5 6l6 6-6 6',
  'chevron-up': 'M6 14.5l6-6 6 6',
  clock: `${RING}M12 7v5l3.5 2`,
  close: 'M6 6l12 12M18 6L6 18',
  code: 'M8 7l-5 5 5 5M16 7l5 5-5 5M13.5 5l-3 14',
  copy: 'M9 9h11v11H9zM15 5.5V4H4v11h1.5',
  download: 'M12 4v11M7.5 11l4.5 4.5 4.5-4.5M4.5 19.5h15',
  eddy: 'M12 12a2.5 2.5 0 0 1 5 0a5 5 0 0 1-10 0a7.5 7.5 0 0 1 15 0M2 12a10 10 0 0 0 14 9.2',
  eye: 'M2.5 12q3.5-6.5 9.5-6.5t9.5 6.5q-3.5 6.5-9.5 6.5T2.5 12zM9.5 12a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0',
  file: 'M6 3.5h8l4.5 4.5v12.5H6zM13.5 3.5v5h5M9 13h6.5M9 16.5h6.5',
  film: `${SCREEN}M7.5 5v14M16.5 5v14M3 12h4.5M16.5 12H21`,
  folder: 'M3 5.5h6.5l2 2.5H21v11H3z',
  globe: `${RING}M3 12h18M12 3c-5 5-5 13 0 18c5-5 5-13 0-18`,
  image: `${SCREEN}M3.5 16.5l5-5 4.5 4.5 2.5-2.5 5 4.5M15.5 9.2v.1`,
  info: `${RING}M12 11v5.5M12 7.7v.1`,
  key: 'M3.5 15.5a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0M11.3 12.2L20 3.5M16.5 7l3 3',
  library: 'M4 10h16v10H4zM6 6.8h12M8.5 3.8h7M10.8 13l3.2 2-3.2 2z',
  link: 'M9.5 14.5l5-5M11 6.5l1.5-1.5a4.6 4.6 0 0 1 6.5 6.5L17.5 13M13 17.5L11.5 19A4.6 4.6 0 0 1 5 12.5L6.5 11',
  'mark-in': 'M10 5H6v14h4M11 12h8M16 9l3 3-3 3',
  'mark-out': 'M14 5h4v14h-4M13 12H5M8 9l-3 3 3 3',
  microphone: 'M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zM5.5 11a6.5 6.5 0 0 0 13 0M12 17.5V21',
  minus: 'M5 12h14',
  monitor: 'M5 4h14a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2zM8 20.5h8M10.5 8l4 2.5-4 2.5z',
  moon: 'M20 14.5A8.5 8.5 0 1 1 9.5 4A7 7 0 0 0 20 14.5z',
  pause: 'M8.5 5v14M15.5 5v14',
  pencil: 'M4 20l1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5',
  play: 'M7.5 5l11.5 7-11.5 7z',
  plus: 'M5 12h14M12 5v14',
  record: `${RING}M9 12a3 3 0 1 0 6 0a3 3 0 1 0-6 0`,
  redo: 'M15.5 5L20 9.5 15.5 14M20 9.5H9.5a5 5 0 0 0 0 10H13',
  refresh: 'M20 12a8 8 0 1 1-2.8-6.1L20 8.5M20 3.5v5h-5',
  rewind: 'M4 12a8 8 0 1 0 2.8-6.1L4 8.5M4 3.5v5h5M12 8.5V12l2.5 2',
  scissors:
    'M3.5 6.5a2.8 2.8 0 1 0 5.6 0a2.8 2.8 0 1 0-5.6 0M3.5 17.5a2.8 2.8 0 1 0 5.6 0a2.8 2.8 0 1 0-5.6 0M8.5 8.3L20.5 18M8.5 15.7L20.5 6',
  screen: `${SCREEN}M12 15.5v-7M9 11.5l3-3 3 3`,
  search: 'M4 10.5a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0M15.3 15.3L20 20',
  server: 'M4 4.5h16v6H4zM4 13.5h16v6H4zM7.5 7.5h.1M7.5 16.5h.1',
  'sign-out': 'M10 4.5H5v15h5M10 12h10M16 8l4 4-4 4',
  sliders: 'M4 7h7M15 7h5M4 17h3M11 17h9M15 4.5v5M7 14.5v5M4 12h16',
  sound: 'M4 9.5h3.5L12 5.5v13l-4.5-4H4zM15.5 9a4.5 4.5 0 0 1 0 6M18.3 6.3a8.5 8.5 0 0 1 0 11.4',
  sparkles: 'M10 6l1.9 5.6L17.5 13.5l-5.6 1.9L10 21l-1.9-5.6L2.5 13.5l5.6-1.9zM18.5 3v5M16 5.5h5',
  spinner: 'M12 3a9 9 0 1 0 9 9',
  stop: 'M6.5 6.5h11v11h-11z',
  sun: 'M8 12a4 4 0 1 0 8 0a4 4 0 1 0-8 0M12 2.5v2M12 19.5v2M2.5 12h2M19.5 12h2M5.3 5.3l1.4 1.4M17.3 17.3l1.4 1.4M5.3 18.7l1.4-1.4M17.3 6.7l1.4-1.4',
  trash: 'M4 7h16M9.5 7V4h5v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
  undo: 'M8.5 5L4 9.5 8.5 14M4 9.5h10.5a5 5 0 0 1 0 10H11',
  upload: 'M12 15.5v-11M7.5 8.5L12 4l4.5 4.5M4.5 19.5h15',
};

export type IconName = keyof typeof PATHS;

/** A decoration: the text beside it, or the label of its button, says what it means. */
export function Icon({ name, size = 16 }: { name: IconName; size?: number }): ReactNode {
  return (
    <svg
      className={name === 'spinner' ? 'icon spinner' : 'icon'}
      width={size}
      height={size}
      viewBox="0 0 24 24"
      fill="none"
      stroke="currentColor"
      strokeWidth={size > 16 ? 1.7 : 2}
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden
    >
      <path d={PATHS[name]} />
    </svg>
  );
}

export function Logo(): ReactNode {
  return (
    <span className="logo">
      <Icon name="eddy" size={26} />
      Eddycast
    </span>
  );
}
