import { serviceTests } from "../support/service.js";

serviceTests("7");
