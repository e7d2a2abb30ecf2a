//! The IndexedDB database that holds the user's work, as texts by key.

use idb::{DatabaseEvent, Error, Factory, ObjectStore, ObjectStoreParams, TransactionMode};
use wasm_bindgen::JsValue;
use web_sys::IdbTransaction;

const NAME: &str = "katrol";
const TEXTS: &str = "texts";

/// A key with its text, or with None where it has none.
pub type Row = (String, Option<String>);

pub struct Database(idb::Database);

async fn text_in(store: &ObjectStore, key: &str) -> Result<Option<String>, Error> {
    Ok(store.get(JsValue::from(key))?.await?.and_then(|text| text.as_string()))
}

/// The crate's own future ends at the first error, and the abort that follows then calls a listener that is gone.
async fn is_committed(transaction: IdbTransaction) -> bool {
    let end = js_sys::Promise::new(&mut |committed, aborted| {
        transaction.set_oncomplete(Some(&committed));
        transaction.set_onabort(Some(&aborted));
    });
    end.await.is_ok()
}

impl Database {
    pub async fn open() -> Result<Database, Error> {
        let mut request = Factory::new()?.open(NAME, Some(1))?;
        request.on_upgrade_needed(|event| {
            _ = event.database().and_then(|database| database.create_object_store(TEXTS, ObjectStoreParams::new()));
        });
        Ok(Database(request.await?))
    }

    pub async fn read_all(&self) -> Result<Vec<(String, String)>, Error> {
        let store = self.0.transaction(&[TEXTS], TransactionMode::ReadOnly)?.object_store(TEXTS)?;
        let (keys, texts) = (store.get_all_keys(None, None)?.await?, store.get_all(None, None)?.await?);
        Ok(keys.into_iter().zip(texts).filter_map(|(key, text)| key.as_string().zip(text.as_string())).collect())
    }

    pub async fn read(&self, keys: Vec<String>) -> Result<Vec<Row>, Error> {
        let store = self.0.transaction(&[TEXTS], TransactionMode::ReadOnly)?.object_store(TEXTS)?;
        let mut rows = Vec::new();
        for key in keys {
            let text = text_in(&store, &key).await?;
            rows.push((key, text));
        }
        Ok(rows)
    }

    /// In one transaction, so that no other tab writes in between: `change` is given what each key holds, and says
    /// what to write. Gives those rows once they are written, or None if none was.
    pub async fn change(&self, keys: Vec<String>, change: impl Fn(Row) -> Vec<Row>) -> Option<Vec<Row>> {
        let transaction = self.0.transaction(&[TEXTS], TransactionMode::ReadWrite).ok()?;
        let store = transaction.object_store(TEXTS).ok()?;
        let write = async {
            let mut rows = Vec::new();
            for key in keys {
                let held = text_in(&store, &key).await?;
                rows.extend(change((key, held)));
            }
            for (key, text) in &rows {
                match text {
                    Some(text) => _ = store.put(&text.into(), Some(&key.into()))?,
                    None => _ = store.delete(JsValue::from(key))?,
                }
            }
            Ok::<_, Error>(rows)
        };
        match write.await {
            Ok(rows) => is_committed(transaction.into()).await.then_some(rows),
            Err(_) => {
                _ = transaction.abort();
                None
            }
        }
    }
}
