// Talks to the server.

export async function post(route, request) {
  let response;
  try {
    response = await fetch(`api/${route}`, {
      method: 'POST',
      headers: {'Content-Type': 'application/json'},
      body: JSON.stringify(request),
    });
  } catch {
    throw new Error('The server does not answer. Is fsig serve still running? Your edits are kept.');
  }
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

/**
 * Makes a task run one at a time: calls during a run come to one more run after it. The task gets a function that
 * tells whether it has been overtaken in that way.
 */
export function oneAtATime(task) {
  let running = false;
  let again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    try {
      while (again) {
        again = false;
        await task(() => again);
      }
    } finally {
      running = false;
    }
  };
}
