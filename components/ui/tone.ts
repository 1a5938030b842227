/** The tints that badges, alerts and icons share. */
export const tones = {
  neutral: "bg-accent text-muted-foreground",
  primary: "bg-primary/10 text-primary",
  success: "bg-success/10 text-success",
  warning: "bg-warning/10 text-warning",
  destructive: "bg-destructive/10 text-destructive",
  blue: "bg-blue/10 text-blue",
  teal: "bg-teal/10 text-teal",
  purple: "bg-purple/10 text-purple",
};

export type Tone = keyof typeof tones;
