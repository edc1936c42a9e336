// Every statement here is a compile error. `npm start` shows them.
import { PosInt, PosLong } from "anyvals";
import { Percent } from "../src/order.js";

// Stock tsc refuses these too.
PosInt(0);
PosInt(2.5);
PosLong(9223372036854775808n);
Percent(120);
PosInt(Math.random());

// Only the plugin sees these.
PosInt.ensuringValid(60 - 60);
-5 as PosInt;
