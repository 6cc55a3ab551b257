import { engine } from "./engine.js";
import { answerCalls } from "./remote.js";

answerCalls(engine);
