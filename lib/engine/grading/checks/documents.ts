import { owners, triggers } from "../documents/github-checks";
import { nowhere } from "../documents/leak-check";
import { overlay } from "../documents/overlay-check";
import { renders } from "../documents/renders-check";
import { marker, semver, yaml } from "../documents/value-checks";

export const DOCUMENT_EVALUATORS = { yaml, semver, marker, renders, overlay, triggers, owners, nowhere };
