// Every statement here is a compile error. `npm start` shows them.
import { PosInt, PosLong, type PosZSafeInt } from "anyvals";
import { type Order, Percent } from "../src/order.js";
import { withDecimals } from "../src/totals.js";

// Stock tsc refuses these too.
PosInt(0);
PosInt(2.5);
PosLong(9223372036854775808n);
Percent(120);
PosInt(Math.random());

// Only the plugin sees these.
PosInt.ensuringValid(60 - 60);
-5 as PosInt;
withDecimals(450n, 0);
export const cents = ({ quantity, price }: Order) => (quantity * Math.round(price * 100)) as PosZSafeInt;
