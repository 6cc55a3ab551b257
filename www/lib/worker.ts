import { answerCalls } from "./remote.js";
import { engine } from "./engine.js";

answerCalls(engine);
