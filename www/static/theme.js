// Applies the chosen theme before the first paint.
try {
  const theme = localStorage.getItem("wheeler-playground/theme");
  if (theme === "light" || theme === "dark") document.documentElement.dataset.theme = theme;
} catch {
  // Storage is blocked, so the system's theme stands.
}
