//! Headless Chromium on one local file, driven through the DevTools protocol on a pair of pipes.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::tools::find;

/// Chromium reads commands from descriptor 3 and answers on 4. It will not start as root with its sandbox on.
const LAUNCH: &str =
    r#"[ "$(id -u)" = 0 ] && set -- "$@" --no-sandbox; exec "$@" 3<&0 4>&1 </dev/null >/dev/null"#;
const FLAGS: &str = "--headless --remote-debugging-pipe --window-size=1400,900 --disable-gpu --disable-quic \
                     --no-first-run --disable-background-networking --disable-component-update --disable-sync";
const PATIENCE: Duration = Duration::from_secs(180);

pub struct Browser {
    process: Child,
    messages: Receiver<Value>,
    /// The messages that answered no command.
    events: Vec<Value>,
    session: Option<Value>,
    _folder: TempDir,
}

impl Browser {
    /// Loads a page, unless there is no Chromium.
    pub fn open(page: &[u8]) -> Option<Self> {
        let program = find(&["chromium", "chromium-browser", "google-chrome"])?;
        let folder = TempDir::new().unwrap();
        let file = folder.path().join("figure.html");
        std::fs::write(&file, page).unwrap();
        let mut process = Command::new(find(&["sh"])?)
            .args(["-c", LAUNCH, "sh"])
            .arg(program)
            .args(FLAGS.split(' '))
            .arg(format!("--user-data-dir={}", folder.path().join("profile").display()))
            .arg("about:blank")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let (answers, (sender, messages)) = (BufReader::new(process.stdout.take().unwrap()), channel());
        let parse = |message: Vec<u8>| serde_json::from_slice(&message).ok();
        std::thread::spawn(move || {
            answers
                .split(0)
                .map_while(Result::ok)
                .map_while(parse)
                .try_for_each(|message| sender.send(message))
        });

        let mut browser = Self { process, messages, events: Vec::new(), session: None, _folder: folder };
        let target = browser.call("Target.createTarget", json!({"url": "about:blank"}));
        let attached =
            browser.call("Target.attachToTarget", json!({"targetId": target["targetId"], "flatten": true}));
        browser.session = Some(attached["sessionId"].clone());
        for domain in ["Page", "Runtime", "Network"] {
            browser.call(&format!("{domain}.enable"), json!({}));
        }
        browser.call("Page.navigate", json!({"url": format!("file://{}", file.display())}));
        browser.evaluate("new Promise((done) => document.readyState === 'complete' ? done(0) : addEventListener('load', () => done(0)))");
        Some(browser)
    }

    pub fn call(&mut self, method: &str, parameters: Value) -> Value {
        let mut command = json!({"id": 1, "method": method, "params": parameters});
        if let Some(session) = &self.session {
            command["sessionId"] = session.clone();
        }
        self.process.stdin.as_mut().unwrap().write_all(format!("{command}\0").as_bytes()).unwrap();
        loop {
            let mut message = self.messages.recv_timeout(PATIENCE).expect("Chromium answers");
            if message["id"] == 1 {
                assert!(message["error"].is_null(), "{method}: {message}");
                return message["result"].take();
            }
            self.events.push(message);
        }
    }

    pub fn evaluate(&mut self, expression: &str) -> Value {
        let parameters = json!({"expression": expression, "returnByValue": true, "awaitPromise": true});
        let mut answer = self.call("Runtime.evaluate", parameters);
        assert!(answer["exceptionDetails"].is_null(), "{expression}: {answer}");
        answer["result"]["value"].take()
    }

    /// Sends a mouse event at a place on the screen, and waits for the next frame.
    pub fn mouse(&mut self, kind: &str, [x, y]: [f64; 2]) {
        let button = if matches!(kind, "mousePressed" | "mouseReleased") { "left" } else { "none" };
        let event = json!({"type": kind, "x": x, "y": y, "button": button, "clickCount": 1, "deltaX": 0, "deltaY": -400});
        self.call("Input.dispatchMouseEvent", event);
        self.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
    }

    pub fn click(&mut self, at: [f64; 2]) {
        ["mouseMoved", "mousePressed", "mouseReleased"].into_iter().for_each(|kind| self.mouse(kind, at));
    }

    /// Asserts that no script failed and that the page asked for no file but itself.
    pub fn assert_quiet(&self) {
        let events = |method: &'static str| self.events.iter().filter(move |event| event["method"] == method);
        assert_eq!(events("Runtime.exceptionThrown").next(), None);
        assert_eq!(events("Network.requestWillBeSent").count(), 1);
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        // Chromium shuts down, with its children, when its pipe closes. Its own pipe closes last.
        drop(self.process.stdin.take());
        while self.messages.recv_timeout(Duration::from_secs(20)).is_ok() {}
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}
