import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { BackgroundJob, drain, inChunks, runSliced } from '../../src/base/index.ts';

// The clock moves only when a piece of work says how long it took.
let now;
const spend = (milliseconds) => (now += milliseconds);

function wait(milliseconds) {
  for (let waited = 0; waited < milliseconds; waited++) {
    now++;
    vi.advanceTimersByTime(1);
  }
}

beforeEach(() => {
  now = 0;
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.spyOn(performance, 'now').mockImplementation(() => now);
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

describe('a task', () => {
  function* slowSteps(steps) {
    for (let step = 0; step < 3; step++) {
      steps.push(step);
      spend(20);
      yield;
    }
    return 'done';
  }

  test('in chunks covers its whole range once', () => {
    let covered = 0;
    drain(
      inChunks(5000, (from, to) => {
        covered += to - from;
      }),
    );
    expect(covered).toBe(5000);
  });

  test('runs its first slice at once, and the rest later', async () => {
    const steps = [];
    const result = runSliced(slowSteps(steps));
    expect(steps).toEqual([0]);
    expect(await result).toBe('done');
  });

  test('stops when its signal aborts', async () => {
    const steps = [];
    const controller = new AbortController();
    const result = runSliced(slowSteps(steps), controller.signal);
    controller.abort(new Error('Stopped.'));
    await expect(result).rejects.toThrow('Stopped.');
    expect(steps).toEqual([0]);
  });
});

describe('a background job', () => {
  function createJob(run, options) {
    const job = new BackgroundJob({ run, priority: 'high', minPause: 0, ...options });
    onTestFinished(() => job.cancel());
    return job;
  }

  function shareOfTimeTakenBy(jobCount) {
    let busy = 0;
    const work = () => {
      busy += 10;
      spend(10);
    };
    const jobs = Array.from({ length: jobCount }, () => createJob(work));
    while (now < 20_000) {
      for (const job of jobs) job.request();
      wait(1);
    }
    return busy / now;
  }

  test('serves many requests with one run', () => {
    const run = vi.fn();
    const job = createJob(run);
    job.request();
    job.request();
    wait(10);
    expect(run).toHaveBeenCalledTimes(1);
  });

  test.each([1, 4])('takes at most a fifth of the time, with %i that never rest', (jobCount) => {
    const share = shareOfTimeTakenBy(jobCount);
    expect(share).toBeGreaterThan(0.1);
    expect(share).toBeLessThan(0.22);
  });

  test('runs after the jobs whose results it reads', () => {
    const order = [];
    const totals = createJob(() => void order.push('totals'));
    const alerts = createJob(() => void order.push('alerts'), { after: [totals] });
    alerts.request();
    totals.request();
    wait(10);
    expect(order).toEqual(['totals', 'alerts']);
  });

  test('waits for a job that it reads to serve a request that came during its run', async () => {
    const order = [];
    const totals = createJob(async () => {
      await Promise.resolve();
      order.push('totals');
    });
    const alerts = createJob(() => void order.push('alerts'), { after: [totals] });
    totals.request();
    totals.flush();
    totals.request();
    alerts.request();
    await alerts.catchUp();
    expect(order).toEqual(['totals', 'totals', 'alerts']);
  });

  test('does not run once it is cancelled', () => {
    const run = vi.fn();
    const job = createJob(run);
    job.request();
    job.cancel();
    wait(10);
    expect(run).not.toHaveBeenCalled();
  });
});
