import { answerCalls } from "../../../lib/remote.js";
import { engine } from "./engine.js";

answerCalls(engine);
