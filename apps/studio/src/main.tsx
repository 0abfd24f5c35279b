import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './ui/styles.css';
import { restoreSession } from './api/session.js';
import { App } from './app/app.js';
import { applyTheme } from './app/theme.js';

applyTheme();
restoreSession();

createRoot(document.getElementById('studio')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
