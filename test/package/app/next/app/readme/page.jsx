// Neither file says 'use client', so `Adaptable.Provider` is read in a server component.
export { App as default } from '../../../App.tsx';
