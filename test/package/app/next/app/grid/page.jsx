export { GridAlone as default } from '../../../GridAlone.tsx';
