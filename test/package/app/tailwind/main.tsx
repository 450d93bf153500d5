import 'gridshell/index.css';
import { createRoot } from 'react-dom/client';
import Blotter from '../examples/shell/blotter.tsx';
import tailwind from './tailwind.css?url';

// Tailwind's sheet comes after ours, and stays apart so that the test can switch it off.
createRoot(document.getElementById('root')!).render(
  <>
    <link id="tailwind" rel="stylesheet" href={tailwind} />
    <Blotter />
  </>,
);
