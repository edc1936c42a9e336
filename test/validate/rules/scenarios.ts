// Typed, because types.test.ts compiles this file with each compiler. scenarios.test.ts runs it.
import { defineRange, type Infer, Int, Or, withGood } from "anyvals";
import { assertThat, type Rule, rulesFor } from "anyvals/validate";

export type SignUp = { email?: string; phone?: string; password: string };
export const onSignUp = rulesFor<SignUp>();

export const signUp = onSignUp
  .assertThat((form) => form.email)
  .isDefined()
  .isEmail()
  .orThat((form) => form.phone)
  .isDefined()
  .isDigits()
  .isShorterThan(20)
  .otherwise("Give an email address or a phone number")
  .and(
    onSignUp
      .assertThat((form) => form.password)
      .isNotBlank()
      .isLongerThan(5)
      .isShorterThanOrEqualTo(15)
      .otherwise("Use 6 to 15 characters"),
  );

export const adults = assertThat((names: Map<number, string>) => names)
  .containsNoDuplicates()
  .otherwise("A name is there twice")
  .map((names) => [...names.keys()])
  .flatMap((ages) =>
    assertThat(ages)
      .forall((age) => age >= 18)
      .otherwise("Adults only"),
  );

export type Address = { street: string; city: string; state: string; zip: string };
const onAddress = rulesFor<Address>().assertThat;

export const address: Rule<Address> = onAddress((a) => a.street)
  .isNotEmpty()
  .otherwise("No street")
  .and(
    onAddress((a) => a.city)
      .isNotEmpty()
      .otherwise("No city"),
  )
  .and(
    onAddress((a) => a.zip)
      .matches(/^\d{5}$/)
      .otherwise("Bad ZIP code"),
  )
  .and(
    onAddress((a) => a.state)
      .matches(/^[A-Z]{2}$/)
      .otherwise("Bad state"),
  );

export type Person = { first: string; last: string; reachable: boolean; address?: Address; phone?: string };
const onPerson = rulesFor<Person>().assertThat;
export const home = onPerson((p) => p.address);
export const phone = onPerson((p) => p.phone);
export const tenDigits = phone.ifDefined().matches(/^\d{10}$/);

const details = home
  .isDefined()
  .otherwise("No address")
  .and(phone.isDefined().otherwise("No phone"))
  .and(home.ifDefined().follows(address))
  .and(tenDigits.otherwise("Bad phone"));
const noDetails = home.isAbsent().otherwise("Unwanted address").and(phone.isAbsent().otherwise("Unwanted phone"));

export const person = onPerson((p) => p.first)
  .isNotEmpty()
  .otherwise("No first name")
  .and(
    onPerson((p) => p.last)
      .isNotEmpty()
      .otherwise("No last name"),
  )
  .and(details.when((p) => p.reachable))
  .and(noDetails.unless((p) => p.reachable));

export type Network = "facebook" | "twitter";
export type Contacts = Partial<Record<Network, string[]>>;
export type Settings = Partial<Record<Network, boolean>>;

function linked(network: Network) {
  const list = rulesFor<Contacts, Settings>().assertThat((contacts) => contacts[network]);
  const required = list.isDefined().otherwise({ network, is: "required" });
  const forbidden = list.isAbsent().otherwise({ network, is: "forbidden" });
  return required
    .when((_, settings) => settings[network] === true)
    .and(forbidden.when((_, settings) => settings[network] === false));
}
export const contacts = linked("facebook").and(linked("twitter"));

export type User = { email: string; name: string; password: string; born: Date };
export const { assertField } = rulesFor<User, { today: Date }>();

export const user = assertField("email")
  .isEmail()
  .otherwise("Not an email address")
  .and(assertField("name").isNotBlank().otherwise("No name"))
  .and(assertField("password").isLongerThan(8).otherwise("Too short"))
  .and(assertField("password").matches(/\d/g).otherwise("No digit"))
  .and(
    assertField("born")
      .isBeforeOrEqualTo((_, { today }) => today)
      .otherwise("Not born yet"),
  );

export const PostCode = defineRange("PostCode", Int, { min: 1000, max: 9999 });
export type PostCode = Infer<typeof PostCode>;
export type Form = ReadonlyMap<string, string>;
export type LookUp = (code: PostCode) => string | undefined;

const entry = (key: string) => assertThat((form: Form) => form.get(key)).isDefined();
const text = (key: string) => (form: Form) => form.get(key) ?? "";
const name = (key: string) => entry(key).isNotBlank().otherwise(`${key} is blank`).map(text(key));
const digits = (key: string) => entry(key).isDigits().otherwise(`${key} is not a number`).map(text(key));

export const suburb = rulesFor<Form, LookUp>()
  .assertThat((form) => form.has("postCode"))
  .isTrue()
  .otherwise("postCode is missing")
  .map(text("postCode"))
  .flatMap((code) => PostCode.parseString(code).badMap(() => "postCode needs four digits"))
  .flatMap((code, lookUp) => Or.fromOption(lookUp(code), "postCode is unknown"));

export const introduce = (form: Form, lookUp: LookUp) =>
  withGood(
    name("first").evaluate(form),
    name("last").evaluate(form),
    suburb.evaluate(form, lookUp),
    digits("home").or(digits("mobile")).evaluate(form),
    (first, last, place, number) => `${first} ${last}, ${place.toUpperCase()}, ${number}`,
  );
