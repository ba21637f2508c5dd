//! Decides what to do with a worker, and does none of it. There is no browser here.
//!
//! Only the newest job is wanted. An older one that is still running gets a short grace, because
//! replacing a worker costs about as much. After that its worker is replaced.

/// What the owner of the queue is to do next.
#[derive(Debug, PartialEq)]
pub(super) enum Command<Message> {
    /// Start a worker, in place of the present one if there is one.
    StartWorker,
    Post(Message),
    /// Call [`Queue::grace_is_over`] in a moment, unless that is arranged already.
    StartGrace,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Worker {
    Absent,
    Loading,
    Idle,
    Busy,
}

struct Waiting<Message, Listener> {
    message: Message,
    listener: Listener,
}

pub(super) struct Queue<Message, Listener> {
    worker: Worker,
    waiting: Option<Waiting<Message, Listener>>,
    /// Who hears the job in progress. Nobody does once it is unwanted.
    listener: Option<Listener>,
}

impl<Message, Listener> Default for Queue<Message, Listener> {
    fn default() -> Self {
        Queue {
            worker: Worker::Absent,
            waiting: None,
            listener: None,
        }
    }
}

impl<Message, Listener> Queue<Message, Listener> {
    /// Makes this the only wanted job.
    pub fn submit(&mut self, message: Message, listener: Listener) {
        self.waiting = Some(Waiting { message, listener });
        self.listener = None;
    }

    /// No job is wanted any more. One that has begun runs on, and nobody hears it.
    pub fn withdraw(&mut self) {
        self.waiting = None;
        self.listener = None;
    }

    pub fn listener(&self) -> Option<&Listener> {
        self.listener.as_ref()
    }

    pub fn is_loaded(&self) -> bool {
        matches!(self.worker, Worker::Idle | Worker::Busy)
    }

    /// A worker was started ahead of any job.
    pub fn worker_is_loading(&mut self) {
        self.worker = Worker::Loading;
    }

    /// The worker has loaded, or has finished its job.
    pub fn worker_is_idle(&mut self) {
        self.worker = Worker::Idle;
        self.listener = None;
    }

    pub fn grace_is_over(&mut self) {
        if self.worker == Worker::Busy && self.waiting.is_some() {
            self.worker = Worker::Absent;
        }
    }

    /// Gives who must be told. If the worker died on an unwanted job nobody is, and the waiting job
    /// gets a new worker.
    pub fn worker_died(&mut self) -> Option<Listener> {
        let was_busy = self.worker == Worker::Busy;
        self.worker = Worker::Absent;
        if was_busy {
            self.listener.take()
        } else {
            self.waiting.take().map(|waiting| waiting.listener)
        }
    }

    /// Call it after each of the events above.
    pub fn next_command(&mut self) -> Option<Command<Message>> {
        self.waiting.as_ref()?;
        match self.worker {
            Worker::Absent => {
                self.worker = Worker::Loading;
                Some(Command::StartWorker)
            }
            Worker::Loading => None,
            Worker::Busy => Some(Command::StartGrace),
            Worker::Idle => {
                let Waiting { message, listener } = self.waiting.take()?;
                self.worker = Worker::Busy;
                self.listener = Some(listener);
                Some(Command::Post(message))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Job 1 is running, and `first` hears it.
    fn busy() -> Queue<u32, &'static str> {
        let mut queue = Queue::default();
        queue.submit(1, "first");
        assert_eq!(queue.next_command(), Some(Command::StartWorker));
        assert_eq!(queue.next_command(), None);
        queue.worker_is_idle();
        assert_eq!(queue.next_command(), Some(Command::Post(1)));
        assert_eq!(queue.listener(), Some(&"first"));
        queue
    }

    #[test]
    fn only_the_newest_job_is_run_and_heard() {
        let mut queue = busy();
        queue.submit(2, "second");
        queue.submit(3, "third");
        assert_eq!(
            (queue.next_command(), queue.listener()),
            (Some(Command::StartGrace), None)
        );
        queue.worker_is_idle();
        assert_eq!(queue.next_command(), Some(Command::Post(3)));
        queue.grace_is_over();
        assert_eq!(
            (queue.next_command(), queue.listener()),
            (None, Some(&"third"))
        );
    }

    #[test]
    fn a_withdrawn_job_is_not_heard() {
        let mut queue = busy();
        queue.withdraw();
        assert_eq!((queue.next_command(), queue.listener()), (None, None));
    }

    #[test]
    fn a_slow_unwanted_job_loses_its_worker() {
        let mut queue = busy();
        queue.submit(2, "second");
        queue.grace_is_over();
        assert_eq!(queue.next_command(), Some(Command::StartWorker));
    }

    #[test]
    fn a_death_is_reported_to_the_job_that_it_hit() {
        assert_eq!(busy().worker_died(), Some("first"));

        let mut overtaken = busy();
        overtaken.submit(2, "second");
        assert_eq!(overtaken.worker_died(), None);
        assert_eq!(overtaken.next_command(), Some(Command::StartWorker));
        // A worker that cannot even load is not started over and over.
        assert_eq!(overtaken.worker_died(), Some("second"));
        assert_eq!(overtaken.next_command(), None);
    }
}
