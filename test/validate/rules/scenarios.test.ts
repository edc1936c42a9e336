// The situations that fluent-assertions, svalidate, Scalidation and a walkthrough of Scalaz's Validation describe.
import { Bad, Good } from "anyvals";
import { assertThat, getOrThrow, groupByField } from "anyvals/validate";
import { describe, expect, test, vi } from "vitest";
import { address, adults, contacts, introduce, person, signUp, user } from "./scenarios.js";

const expectErrors = (rule, input, errors, context) =>
  expect(rule.evaluate(input, context)).toEqual(errors.length ? Bad(errors) : Good(input));

describe("sign-up by email or phone", () => {
  const [contact, length] = ["Give an email address or a phone number", "Use 6 to 15 characters"];

  test.each([
    [{ email: "ada@example.org" }, []],
    [{ phone: "5550100" }, []],
    [{ email: "ada", phone: "5550100" }, []],
    [{ email: "ada@example.org", phone: "none" }, []],
    [{}, [contact]],
    [{ email: "ada", phone: "5".repeat(20) }, [contact]],
    [{ phone: "5550100", password: "x".repeat(15) }, []],
    [{ phone: "5550100", password: "x".repeat(16) }, [length]],
    [{ phone: "5550100", password: "       " }, [length]],
    [{ password: "12345" }, [contact, length]],
  ])("%o", (form, errors) => expectErrors(signUp, { password: "sesame", ...form }, errors));

  test("a constructor guards its arguments", () => {
    class Account {
      constructor(email, password) {
        const reachable = assertThat(email).isEmail().otherwise("email");
        getOrThrow(reachable.and(assertThat(password).isLongerThan(5).otherwise("password")).evaluate());
        this.email = email;
      }
    }
    expect(new Account("ada@example.org", "sesame").email).toBe("ada@example.org");
    expect(() => new Account("ada", "")).toThrow("email; password");
  });

  test("customers by age", () => {
    const customers = (age, name) => new Map([[30, "Ada"]]).set(age, name);
    expectErrors(adults, customers(18, "Bo"), []);
    expectErrors(adults, customers(17, "Bo"), ["Adults only"]);
    expectErrors(adults, customers(17, "Ada"), ["A name is there twice"]);
  });
});

describe("address, person and contact settings", () => {
  const home = { street: "1 Elm Street", city: "Salem", state: "OR", zip: "97301" };

  test("an address", () => {
    expectErrors(address, home, []);
    const blank = { street: "", city: "", state: "", zip: "" };
    expectErrors(address, blank, ["No street", "No city", "Bad ZIP code", "Bad state"]);
  });

  test.each([
    [{ reachable: true, address: home, phone: "5035550100" }, []],
    [{ reachable: true }, ["No address", "No phone"]],
    [{ reachable: true, address: { ...home, state: "or" }, phone: "555" }, ["Bad state", "Bad phone"]],
    [{ reachable: false }, []],
    [{ reachable: false, address: { ...home, city: "" }, phone: "555" }, ["Unwanted address", "Unwanted phone"]],
    [{ reachable: false, first: "", last: "" }, ["No first name", "No last name"]],
  ])("a person: %o", (rest, errors) => expectErrors(person, { first: "Ada", last: "Lee", ...rest }, errors));

  test.each([
    [{}, {}, []],
    [{ facebook: ["a"], twitter: ["b"] }, {}, []],
    [{ facebook: ["a"] }, { facebook: true, twitter: false }, []],
    [{}, { twitter: true }, [{ network: "twitter", is: "required" }]],
    [
      { twitter: ["b"] },
      { facebook: true, twitter: false },
      [
        { network: "facebook", is: "required" },
        { network: "twitter", is: "forbidden" },
      ],
    ],
  ])("contacts %o under %o", (lists, settings, errors) => expectErrors(contacts, lists, errors, settings));
});

describe("the user with field errors", () => {
  const today = new Date("2024-02-29");
  const ada = { email: "ada@example.org", name: "ada", password: "open 2 sesame", born: today };
  const failures = (changes) => user.evaluate({ ...ada, ...changes }, { today }).fold(() => ({}), groupByField);

  test("only the fields at fault are there, each with all its errors, every time", () => {
    for (const _ of [1, 2]) {
      expect(failures({})).toEqual({});
      expect(failures({ password: "sesame" })).toEqual({ password: ["Too short", "No digit"] });
      expect(failures({ email: "", name: " ", born: new Date("2024-03-01") })).toEqual({
        email: ["Not an email address"],
        name: ["No name"],
        born: ["Not born yet"],
      });
    }
  });
});

describe("the form with names, a post code look-up and either of two phones", () => {
  const suburbs = (code) => (code === 3065 ? "Fitzroy" : undefined);
  const form = (changes) => new Map(Object.entries({ first: "Ada", last: "Lee", postCode: "3065", ...changes }));

  test.each([
    [{ home: "111" }, Good("Ada Lee, FITZROY, 111")],
    [{ mobile: "222" }, Good("Ada Lee, FITZROY, 222")],
    [{ home: "111", mobile: "222" }, Good("Ada Lee, FITZROY, 111")],
    [{ home: "none", mobile: "222" }, Good("Ada Lee, FITZROY, 222")],
    [{ home: "111", postCode: "9999" }, Bad(["postCode is unknown"])],
    [{ last: "", mobile: "none" }, Bad(["last is blank", "home is not a number", "mobile is not a number"])],
  ])("%o", (changes, expected) => expect(introduce(form(changes), suburbs)).toEqual(expected));

  test("an empty form gives every error", () => {
    expect(introduce(new Map(), suburbs)).toEqual(
      Bad(["first is blank", "last is blank", "postCode is missing", "home is not a number", "mobile is not a number"]),
    );
  });

  test.each(["", "30a5", "306", "30650"])("the post code %j is never looked up", (postCode) => {
    const lookUp = vi.fn();
    expect(introduce(form({ home: "111", postCode }), lookUp)).toEqual(Bad(["postCode needs four digits"]));
    expect(lookUp).not.toHaveBeenCalled();
  });
});
