import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { type ReactNode, useEffect, useState } from "react";
import { hasDarkTheme } from "../excel/host";
import { IsDark } from "./controls/plotColors";

/** Excel raises no event when its theme changes. */
const POLL_MILLISECONDS = 1000;

const isDarkNow = () => hasDarkTheme() ?? matchMedia("(prefers-color-scheme: dark)").matches;

/** Follows Office's theme, or the system's where Office does not say. */
export function Themed({ children }: { children: ReactNode }) {
  const [isDark, setDark] = useState(isDarkNow);
  useEffect(() => {
    const timer = setInterval(() => setDark(isDarkNow()), POLL_MILLISECONDS);
    return () => clearInterval(timer);
  }, []);
  const [theme, colorScheme] = isDark ? [webDarkTheme, "dark"] : [webLightTheme, "light"];
  return (
    <FluentProvider theme={theme} style={{ height: "100vh", colorScheme }}>
      <IsDark value={isDark}>{children}</IsDark>
    </FluentProvider>
  );
}
