import { createRoot } from 'react-dom/client';
import { GridAlone } from './GridAlone.tsx';

createRoot(document.getElementById('root')!).render(<GridAlone />);
