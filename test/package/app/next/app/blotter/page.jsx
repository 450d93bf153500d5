'use client';

import dynamic from 'next/dynamic';
import 'gridshell/index.css';

// The simulated trades take their times from the clock, so a server would render other rows than the browser.
export default dynamic(() => import('../../../examples/shell/blotter.tsx'), { ssr: false });
