export default { content: { relative: true, files: ['./*.{html,tsx}'] }, darkMode: 'class' };
