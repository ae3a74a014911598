//! A rule set with its types erased, before a version is chosen.

use std::sync::Arc;

use super::Reference;
use super::crossing::is_upgrade;
use super::typed_version::TypedVersion;
use crate::data::{DataError, Names, Value};
use crate::kit::{Extension, Extensions, Key, Operation, Payload, Rule, RuleSet, Theme, UPGRADES};

type Aliases = fn(&Key, Option<&str>) -> Result<Vec<(String, String)>, DataError>;
type AddFields = fn(&Extensions, &[(String, String)], &mut Payload) -> Result<(), String>;
type ReadRaw = fn(&Payload, &mut [Value], &mut Value) -> Result<(), DataError>;

/// A rule set, before a version is chosen.
pub struct AnyRuleSet {
    /// The name that files and messages use.
    pub name: &'static str,
    /// The text of each shipped version file, each after the one that it extends.
    pub version_files: &'static [&'static str],
    /// The shipped versions that came after the first release. Each is chosen only where it is declared or named.
    pub later_versions: &'static [&'static str],
    /// Further names of shipped versions, each before the version's own.
    pub other_names: &'static [(&'static str, &'static str)],
    /// Shipped versions whose upgrade from the one that they extend is not stated, each with the reason.
    pub unstated_upgrades: &'static [(&'static str, &'static str)],
    /// What an adapter may ask for, beside [`UPGRADES`].
    pub extensions: &'static [&'static Extension],
    /// Its operations.
    pub operations: &'static [Operation],
    /// The types of action that they carry.
    pub actions: &'static [&'static str],
    inner_outputs: &'static [&'static str],
    second_names: &'static [(&'static str, &'static str)],
    /// Every outcome but `ok`.
    pub refusals: &'static [&'static str],
    /// The kinds of case that its generator draws.
    pub themes: &'static [Theme],
    rules: &'static &'static [&'static Rule],
    configure: fn(&Value) -> Result<Arc<dyn Reference>, DataError>,
    aliases: Aliases,
    add_fields: AddFields,
    remove_fields: fn(&mut Value),
    read_raw: ReadRaw,
    humanize: fn(&mut Value),
    schemas: fn(&str) -> schemars::Schema,
}

impl AnyRuleSet {
    /// The rule set `R`.
    pub const fn of<R: RuleSet>() -> Self {
        Self {
            name: R::NAME,
            version_files: R::VERSIONS,
            later_versions: R::LATER_VERSIONS,
            other_names: R::OTHER_NAMES,
            unstated_upgrades: R::UNSTATED_UPGRADES,
            extensions: R::EXTENSIONS,
            operations: R::OPERATIONS,
            actions: R::ACTIONS,
            inner_outputs: R::INNER_OUTPUTS,
            second_names: R::SECOND_NAMES,
            refusals: R::REFUSALS,
            themes: R::THEMES,
            rules: R::RULES,
            configure: |params| Ok(Arc::new(TypedVersion::<R>::load(params)?)),
            aliases: R::aliases,
            add_fields: R::add_fields,
            remove_fields: R::remove_fields,
            read_raw: R::read_raw,
            humanize: R::humanize,
            schemas: super::schema::definitions::<R>,
        }
    }

    /// The catalogue: checks, effects and invariants.
    pub fn rules(&self) -> &'static [&'static Rule] {
        self.rules
    }

    /// Finds a rule by its ID.
    pub fn rule(&self, id: &str) -> Result<&'static Rule, DataError> {
        let mut rules = self.rules().iter().copied();
        rules
            .clone()
            .find(|rule| rule.id == id)
            .ok_or_else(|| DataError::unknown("rule", id, rules.by_ref().map(|rule| rule.id)))
    }

    /// The name of every output, at any depth, but `outcome`.
    pub fn outputs(&self) -> impl Iterator<Item = &'static str> + Clone + use<> {
        self.operations.iter().flat_map(|operation| operation.outputs).chain(self.inner_outputs).copied()
    }

    /// Where `result` has the second name of the refusal that `expected` has, gives it the first.
    pub fn accept_second_names(&self, result: &mut Value, expected: &Value) {
        result.each_result(expected, &mut |result, expected| {
            let names = expected.text("outcome").zip(result.text("outcome"));
            if let Some((first, _)) = self.second_names.iter().find(|pair| Some(**pair) == names) {
                result.set("outcome", (*first).into());
            }
        });
    }

    /// All that a greeting may ask for.
    pub fn offered(&self) -> impl Iterator<Item = &'static Extension> + Clone + use<> {
        self.extensions.iter().copied().chain([&UPGRADES])
    }

    /// Finds an extension by its name.
    pub fn extension(&self, name: &str) -> Result<&'static Extension, DataError> {
        let all = self.offered();
        let found = all.clone().find(|extension| extension.name == name);
        found.ok_or_else(|| DataError::unknown("extension", name, all.map(|extension| extension.name)))
    }

    /// The extensions that add cases: all that an implementation needs to get every case.
    pub fn case_extensions(&self) -> Extensions {
        self.extensions.iter().copied().filter(|extension| !extension.adds_fields).collect()
    }

    /// Adds the fields of the extensions `with` to a request. `names` has each address before its name.
    /// An error says why the case cannot have them.
    pub fn add_fields(
        &self,
        with: &Extensions,
        names: &[(String, String)],
        request: &mut Payload,
    ) -> Result<(), String> {
        let upgrade = request.steps.iter().position(is_upgrade).map(|place| (place, request.steps.remove(place)));
        let added = (self.add_fields)(with, names, request);
        upgrade.into_iter().for_each(|(place, step)| request.steps.insert(place, step));
        added
    }

    /// Takes the fields of extensions out of the `pre` and the `steps` of a request.
    pub fn remove_fields(&self, request: &mut Value) {
        (self.remove_fields)(request);
    }

    /// Rewrites the parts of a reply to `case` that are in a raw form which this rule set accepts.
    pub fn read_raw(&self, case: &Payload, results: &mut [Value], post: &mut Value) -> Result<(), DataError> {
        let place = case.steps.iter().position(is_upgrade).filter(|place| *place < results.len());
        let Some(place) = place else { return (self.read_raw)(case, results, post) };
        // The rule set knows no `upgrade`, so it gets the other steps.
        let (mut case, mut others) = (case.clone(), results.to_vec());
        case.steps.remove(place);
        let own = others.remove(place);
        (self.read_raw)(&case, &mut others, post)?;
        others.insert(place, own);
        results.swap_with_slice(&mut others);
        Ok(())
    }

    /// The reference for a full set of parameters.
    pub fn configure(&self, params: &Value) -> Result<Arc<dyn Reference>, DataError> {
        (self.configure)(params)
    }

    /// Every value that the parameter `name` can have, if it is a flag or a choice between names.
    pub fn readings(&self, params: &Value, name: &str) -> Vec<Value> {
        if let Some(Value::Bool(_)) = params.get(name) {
            return vec![Value::Bool(false), Value::Bool(true)];
        }
        // The refusal of a name that no choice has lists those that it has.
        let mut probe = params.clone();
        probe.set(name, "?".into());
        self.configure(&probe)
            .err()
            .map_or(Vec::new(), |error| error.choices.iter().map(|choice| (*choice).into()).collect())
    }

    /// A state, an operation or a result as people read it, with amounts in their usual unit.
    pub fn humanize(&self, value: &Value) -> Value {
        let mut value = value.clone();
        (self.humanize)(&mut value);
        value
    }

    /// A JSON Schema, to stand at the JSON `pointer`, whose `$defs` have `params`, `state`, `op` and `result`.
    /// `x-named` marks an address, for which a scenario may give a name. `x-symbolic` marks a choice
    /// between bytes and what only a scenario may give.
    pub fn schemas(&self, pointer: &str) -> schemars::Schema {
        (self.schemas)(pointer)
    }

    /// Adds a scenario's `name` to `names`, at `address` or else at the address of its key.
    pub fn declare(&self, names: &mut Names, name: &str, address: Option<&str>) -> Result<(), DataError> {
        let key = Key::named(name).map_err(DataError::new)?;
        (self.aliases)(&key, address)?.into_iter().try_for_each(|(alias, address)| names.insert(alias, address))
    }
}
