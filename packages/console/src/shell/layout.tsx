import { useMutation } from '@tanstack/react-query';
import { LogOut, Menu, X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Link, Redirect, Route, Switch, useLocation } from 'wouter';
import { signOut } from '../api/session.ts';
import { PAGES, SECTIONS } from '../pages/pages.ts';
import { Button, Empty, ErrorNote, PageHeader } from '../ui/index.ts';
import { Brand } from './brand.tsx';
import { PageGuard } from './page-guard.tsx';

export function Layout({ operator }: { operator: string }): ReactNode {
  const [location] = useLocation();
  const [menuOpen, setMenuOpen] = useState(false);
  const leave = useMutation({ mutationFn: signOut });
  const main = useRef<HTMLElement>(null);
  const shown = useRef(location);
  useEffect(() => {
    // Keyboards and screen readers start a new page at its content, as they would after a load.
    if (shown.current !== location && shown.current !== '/') {
      main.current?.focus({ preventScroll: true });
      scrollTo(0, 0);
    }
    shown.current = location;
  }, [location]);

  return (
    <div className="layout">
      <a className="skip-link" href="#content">
        Skip to content
      </a>
      <header className="sidebar" data-open={menuOpen}>
        <div className="sidebar-top">
          <Brand />
          <Button
            variant="quiet"
            icon={menuOpen ? X : Menu}
            aria-label="Menu"
            aria-expanded={menuOpen}
            onClick={() => setMenuOpen(!menuOpen)}
          />
        </div>
        <Navigation location={location} onChoose={() => setMenuOpen(false)} />
        <div className="sidebar-bottom">
          <ErrorNote error={leave.error} />
          <span className="muted small">Signed in as {operator}</span>
          <Button variant="quiet" icon={LogOut} onClick={() => leave.mutate()}>
            Sign out
          </Button>
        </div>
      </header>
      <main id="content" ref={main} tabIndex={-1} key={location}>
        <Switch>
          {PAGES.map(({ path, component: Page }) => (
            <Route key={path} path={path}>
              <PageGuard>
                <Page />
              </PageGuard>
            </Route>
          ))}
          <Route path="/">
            <Redirect to="/stock" replace />
          </Route>
          <Route>
            <PageHeader title="No such page" />
            <Empty title="The console has nothing at this address">
              <Link href="/stock">Go to the stock</Link>
            </Empty>
          </Route>
        </Switch>
      </main>
    </div>
  );
}

function Navigation({ location, onChoose }: { location: string; onChoose: () => void }): ReactNode {
  const entries = PAGES.flatMap(({ path, menu }) => (menu ? [{ path, ...menu }] : []));
  return (
    <nav aria-label="Pages">
      {SECTIONS.map((name) => (
        <div key={name} className="menu-section" role="group" aria-label={name}>
          <span aria-hidden>{name}</span>
          {entries
            .filter(({ section }) => section === name)
            .map(({ path, label, icon: Icon }) => (
              <Link
                key={path}
                href={path}
                aria-current={`${location}/`.startsWith(`${path}/`) ? 'page' : undefined}
                onClick={onChoose}
              >
                <Icon size={17} aria-hidden />
                {label}
              </Link>
            ))}
        </div>
      ))}
    </nav>
  );
}
