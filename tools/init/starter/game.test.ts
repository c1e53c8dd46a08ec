import { testGame, verifyLog } from 'kinora/testing';
import { expect, it } from 'vitest';
import balloons from './game.ts';

it('scores a balloon once, however often it is tapped', async () => {
  const game = await testGame(balloons);
  const [balloon] = game.findAll('balloon');
  game.tap(balloon);
  game.tap(balloon.position);
  game.advance(0.5);
  expect(game.find('score')).toHaveProperty('text', 'Score: 1');
  expect(balloon.parent).toBeNull();
});

it('plays the recorded game as it was played', async () => {
  const { warnings } = await verifyLog(balloons, 'logs/play.jsonl');
  expect(warnings).toEqual([]);
});
