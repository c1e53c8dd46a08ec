import { Button, httpOf, Label, Node, TextField } from 'kinora';
import * as z from 'zod/mini';
import { type Gallery, MUTED, put } from './kit.ts';

const Answer = z.object({ greeting: z.string() });

export function signInPage({ world, signInUrl, playClick }: Gallery): Node {
  const page = new Node();
  const contentSize = { width: 260, height: 36 };
  const name = put(page, new TextField('Name'), 320, 260, { name: 'name', contentSize, maxLength: 20 });
  const password = put(page, new TextField('Password'), 320, 205, { name: 'password', contentSize });
  password.passwordEnabled = true;
  const button = put(page, new Button('Sign in'), 320, 150, { name: 'submit', contentSize });
  const status = put(page, new Label('The password reaches the server, and never the log.'), 320, 90, {
    name: 'status',
    fontSize: 15,
    maxLineWidth: 560,
    color: MUTED,
  });

  function submit(): void {
    if (!button.enabled) return;
    playClick();
    button.enabled = false;
    status.text = 'Signing in…';
    const json = { name: name.text, password: password.secret };
    httpOf(world).post(signInUrl, { json, timeout: 10 }, (response) => {
      button.enabled = true;
      const greeting = Answer.safeParse(response.json).data?.greeting;
      status.text = greeting ?? `No greeting from "${signInUrl}": ${response.message || 'it sent something else'}`;
    });
    password.text = '';
  }
  name.onsubmit = () => password.focus();
  password.onsubmit = button.onclick = submit;
  return page;
}
