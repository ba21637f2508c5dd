// Applies the theme before the first paint: the one that the link names, or else the one that the user chose.
{
  /** @returns {string | null} */
  const chosenTheme = () => {
    try {
      return localStorage.getItem("wheeler-playground/theme");
    } catch {
      // Storage is blocked, so the system's theme stands.
      return null;
    }
  };

  /** @param {string | null} theme */
  const apply = (theme) => {
    if (theme === "light" || theme === "dark") document.documentElement.dataset.theme = theme;
  };

  const applyLinked = () => apply(new URLSearchParams(location.hash.slice(1)).get("theme"));

  apply(chosenTheme());
  applyLinked();
  addEventListener("hashchange", applyLinked);

  // These links open another screen than the one that index.html outlines.
  const isOtherScreen = /[#&](embed|ask|practice|lesson|learn)\b/.test(location.hash);
  document.documentElement.classList.toggle("other-screen", isOtherScreen);
}
