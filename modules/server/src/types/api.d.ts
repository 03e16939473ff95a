// The schemas of openapi.yaml, as far as the studio reads them.

type Role = "viewer" | "reviewer" | "designer" | "admin" | "operator";
type Cell = [x: number, y: number];
type Page<T> = { items: T[]; next?: string };
type Caller = { name: string; role: Role; team: string };
type Team = { name: string; maxSlicesInFlight: number };
type Token = { id: string; name: string; role: Role; token?: string; createdAt: string; revokedAt?: string };
type Webhook = { id: string; url: string; events: string[]; secret?: string; lastError?: string };
type Audit = { at: string; actor: string; action: string; subject: string };
type Tile = { symbol: string; name: string; colour: string; traits: string[] };
type Point = { x: number; y: number; count: number };

interface Game {
  name: string;
  builtIn: boolean;
  mechanic: string;
  parameters: Record<string, number>;
  size: string;
  tiles: Tile[];
  metrics: string[];
  formats: string[];
  models: string[];
  atlas: string;
  source: string;
}

interface Level {
  name?: string;
  rows: string[];
  verdict?: "playable" | "unplayable" | "unknown";
  solution?: string | Cell[];
  reason?: string;
  where?: Cell[];
  metrics?: Record<string, number>;
  origin?: { model: string; seed: number; index: number; repairEdits: number; round?: number };
  notes?: Record<string, string>;
}

interface Collection {
  id: string;
  name: string;
  team: string;
  game: string;
  levels: number;
  ofJob: boolean;
  published: boolean;
  createdAt: string;
  problems?: string[];
}

interface Model {
  id: string;
  name: string;
  team: string;
  method: string;
  game: string;
  job?: string;
  round?: number;
  published: boolean;
  createdAt: string;
  lineage?: Model[];
}

interface Job {
  id: string;
  kind: "generate" | "train" | "bootstrap";
  name: string;
  game: string;
  model?: string;
  state: "queued" | "running" | "reviewing" | "done" | "failed" | "cancelled";
  message?: string;
  review: "auto" | "human" | "sampled";
  count: number;
  accepted: number;
  rejected: number;
  reviewing: number;
  rounds?: number;
  round?: number;
  acceptedInRound?: number;
  training?: { step: number; fraction: number; loss: number };
  trainedModel?: string;
  createdBy: string;
  createdAt: string;
}

interface CurvePoint {
  round: number;
  step: number;
  loss: number;
  goal?: number;
  reward?: number;
  framesPerSecond?: number;
}

interface Counts {
  generated: number;
  playableFirstTry: number;
  playableAndNovelFirstTry: number;
  distinct: number;
  repaired: number;
}

interface Evaluation {
  round: number;
  model: string;
  counts: Counts;
  accepted: number;
  rejected: number;
  agreement?: number;
  histograms: Record<string, Record<string, number>>;
}

interface Review {
  id: string;
  job: string;
  jobName: string;
  round?: number;
  remaining: number;
  level: Level;
  nearest?: { level: Level; distance: number };
}

interface NewDecision {
  decision: "accept" | "reject";
  rows?: string[];
  reason?: string;
}

interface Decision extends NewDecision {
  id: string;
  edited: boolean;
  reviewer: string;
  at: string;
  level: Level;
}

type Addition = { x: number; y: number; tile: string };
type Box = { x: number; y: number; width: number; height: number };

/** What can be painted: grids of one size. A level under review has rows alone. */
interface Layers {
  rows: string[];
  lock?: string[];
  layout?: string[];
}

interface Draft extends Layers {
  id: string;
  name: string;
  game: string;
  revision: number;
  blank: string;
  partner: string;
  turns: number;
  additions: Addition[];
  rated: boolean;
  message?: string;
  updatedBy: string;
  updatedAt: string;
}

interface PartnerVersion {
  version: number;
  cause: "start" | "turn" | "restore";
  source: string;
  turns: number;
  trained: boolean;
  createdAt: string;
}
