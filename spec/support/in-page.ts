// Runs in the test page, and leaves there as globals what the tests' own scripts use.

import * as kinora from 'kinora';
import { mount } from 'kinora/browser';
import fireflies from '../../examples/fireflies/game.ts';

const { Color, ColorNode, defineGame, Scene } = kinora;

async function createRenderer(name, canvas, options) {
  if (name === 'webgpu') return (await import('kinora/webgpu')).createWebGpuRenderer(canvas, options);
  return (await import('kinora/canvas2d')).createCanvas2dRenderer(canvas);
}

const toBase64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
const fromBase64 = (text) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));

/** One of each kind for all tests, on a detached canvas, so a frame that depended on earlier ones would show. */
const renderers = {};

async function paint(name, serialized, { width, height }, viewport) {
  renderers[name] ??= await createRenderer(name, document.createElement('canvas'));
  const list = kinora.deserializeDrawList(fromBase64(serialized));
  renderers[name].resize(width, height);
  await renderers[name].prepare(list);
  renderers[name].render(list, viewport ?? undefined);
  return toBase64((await renderers[name].readPixels()).data);
}

/** 200 × 100 points of blue, with a red button from (20, 60) to (60, 90) that turns green when it is clicked. */
function buttonGame(overrides = {}, onStart = () => {}) {
  return defineGame({
    name: 'button',
    size: { width: 200, height: 100 },
    background: Color.BLUE,
    start(world, assets) {
      const button = new ColorNode(Color.RED, { width: 40, height: 30 });
      Object.assign(button, { name: 'button', x: 20, y: 60, touchEnabled: true });
      button.ontouchend = () => Object.assign(button, { color: Color.GREEN, tag: button.tag + 1 });
      button.tag = 0;
      world.director.runWithScene(new Scene().addChild(button));
      onStart(world, button, assets);
    },
    ...overrides,
  });
}

function add(html) {
  document.body.insertAdjacentHTML('beforeend', html);
  return document.body.lastElementChild;
}

/** Mounts a game as `app`, by default the button game in a box of 400 × 200. */
async function start(options = {}, game = buttonGame(), target = add('<div style="width: 400px; height: 200px">')) {
  window.app = mount(target, game, options);
  await window.app.ready;
  return window.app;
}

async function frames(count) {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
}

async function ticks(count, app = window.app) {
  const end = app.world.tick + count;
  while (app.world.tick < end && !app.error) await frames(1);
}

const inputs = (app = window.app) => kinora.parseLog(app.recording.text()).events;
const clicks = (app = window.app) => app.world.director.runningScene.getChildByName('button').tag;

Object.assign(window, { kinora, mount, fireflies, createRenderer, paint, buttonGame, add, start });
Object.assign(window, { frames, ticks, inputs, clicks });
