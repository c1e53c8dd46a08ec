import { type ReactNode, StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import bricks from '../../bricks/game.ts';
import fireflies from '../../fireflies/game.ts';
import { GameView } from './game-view.tsx';

function Arcade(): ReactNode {
  const [isFirst, setIsFirst] = useState(true);
  return (
    <>
      <GameView game={isFirst ? fireflies : bricks} />
      <button type="button" onClick={() => setIsFirst(!isFirst)}>
        The other game
      </button>
    </>
  );
}

createRoot(document.querySelector('#app') as HTMLElement).render(
  <StrictMode>
    <Arcade />
  </StrictMode>,
);
