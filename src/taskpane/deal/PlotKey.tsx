/** `line` is a CSS border. */
export function Key({ line, children }: { line: string; children: string }) {
  return (
    <span style={{ whiteSpace: "nowrap", marginRight: 10, display: "inline-block" }}>
      <span style={{ display: "inline-block", width: 16, verticalAlign: "middle", borderTop: line }} /> {children}
    </span>
  );
}
