import type { Game } from 'kinora';
import { mount } from 'kinora/browser';
import { type ReactNode, useEffect, useRef } from 'react';

export function GameView({ game }: { game: Game }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!box.current) return undefined;
    const app = mount(box.current, game);
    return () => app.destroy();
  }, [game]);
  return <div ref={box} />;
}
