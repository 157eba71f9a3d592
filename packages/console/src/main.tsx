import './styles/tokens.css';
import './styles/base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { queryClient } from './api/live.ts';
import { Console } from './shell/console.tsx';

const root = document.getElementById('console');
if (root === null) throw new Error('The page has no element with the id "console".');

createRoot(root).render(
  <QueryClientProvider client={queryClient}>
    <Router base="/console">
      <Console />
    </Router>
  </QueryClientProvider>,
);
