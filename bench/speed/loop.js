export const sink = { last: undefined, hits: 0 };

/** Does the job for every input. Objects escape and other results are counted, so none can be optimised away. */
export function pass(job, inputs) {
  let hits = 0;
  for (let index = 0; index < inputs.length; index++) {
    const result = job(inputs[index]);
    if (typeof result === "object") sink.last = result;
    else if (result) hits++;
  }
  sink.hits = hits;
}

/** Makes a job that always fails also read the message of each issue. */
export const reporting = (job, issues) => (input) => {
  let length = 0;
  for (const { message } of issues(job(input))) length += message.length;
  return length;
};
