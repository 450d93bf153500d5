import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { launchOptions } from '../../scripts/chromium.mjs';

const IDLE = { span: 150, busyShare: 0.2 };

/** A call that took longer than the cap. If it was `timed`, the cap is a floor for its figure. */
export class Timeout extends Error {
  timed = false;
}

/** A fresh browser with the race's page in it. Requests to any other origin are refused. */
export class Tab {
  static async open(origin, timeout) {
    const options = launchOptions();
    const browser = await chromium.launch({ ...options, args: [...options.args, '--js-flags=--expose-gc'] });
    try {
      const page = await browser.newPage({
        viewport: { width: 1280, height: 720 },
        locale: 'en-US',
        serviceWorkers: 'block',
      });
      await page.context().route(
        (url) => url.origin !== origin,
        (route) => route.abort(),
      );
      page.on('pageerror', (error) => console.error(`  The page threw: ${error.message}`));
      await page.goto(origin);
      const devTools = await page.context().newCDPSession(page);
      await devTools.send('Performance.enable');
      return Object.assign(new Tab(), { browser, page, devTools, timeout });
    } catch (error) {
      await browser.close();
      throw error;
    }
  }

  /** Calls a function that page/race.mjs offers. */
  call(method, ...args) {
    // As JSON, since Playwright's own way to pass a thousand rows would show as a freeze.
    return this.#capped(
      this.page.evaluate(
        ([name, json]) => window.race[name](...JSON.parse(json)),
        [method, JSON.stringify(args)],
      ),
    );
  }

  /** Times one step of a case in the page. */
  time(step) {
    return this.call('time', step).catch((error) => Promise.reject(Object.assign(error, { timed: true })));
  }

  /** The main thread's totals so far, in milliseconds: the time spent in tasks, and its processor time. */
  async clocks() {
    const { metrics } = await this.#capped(this.devTools.send('Performance.getMetrics'));
    const read = (wanted) => metrics.find(({ name }) => name === wanted).value * 1000;
    return { busy: read('TaskDuration'), cpu: read('ThreadTime') };
  }

  /** Waits for the end of the work that a contender puts off until after the paint, or for the cap. */
  async idle() {
    const deadline = Date.now() + this.timeout;
    for (
      let { busy } = await this.clocks(), before = -Infinity;
      busy - before > IDLE.span * IDLE.busyShare && Date.now() < deadline;
    ) {
      before = busy;
      await sleep(IDLE.span);
      ({ busy } = await this.clocks());
    }
  }

  /** Leaves no work and no garbage from one case to the next. */
  async rest() {
    await this.idle();
    await this.call('collectGarbage');
    await sleep(IDLE.span);
  }

  /** The memory in use, in MB, typed arrays and a worker's included. */
  async heap() {
    await this.rest();
    const { usedSize, backingStorageSize } = await this.devTools.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize + (await this.call('outsideHeap'))) / 1e6;
  }

  /** Runs `work`, and saves a profile of it that the browser's developer tools open. */
  async profile(file, work) {
    await this.devTools.send('Profiler.enable');
    await this.devTools.send('Profiler.start');
    const result = await work();
    writeFileSync(file, JSON.stringify((await this.devTools.send('Profiler.stop')).profile));
    return result;
  }

  #capped(promise) {
    const cap = sleep(this.timeout, undefined, { ref: false }).then(() =>
      Promise.reject(new Timeout('Over the cap.')),
    );
    return Promise.race([promise, cap]);
  }
}
