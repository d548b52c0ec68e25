/** An edit that cannot be made. Its message is for the user. */
export class Refusal extends Error {}
