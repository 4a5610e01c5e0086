-- Version 3 of the ledger, the first in PostgreSQL. A released script is never edited: a change is a new one.
-- Nobody is granted UPDATE or DELETE. An order changes only through a line that is added to the log.

CREATE TABLE ledger (version INTEGER NOT NULL, approval INTEGER NOT NULL, moved_to TEXT);
INSERT INTO ledger VALUES (3, 0, NULL);

CREATE TABLE orders (
  id BIGINT PRIMARY KEY,
  format TEXT COLLATE "C" NOT NULL,
  issuer TEXT NOT NULL,
  issuer_key TEXT COLLATE "C" NOT NULL,
  period TEXT COLLATE "C" NOT NULL,
  number TEXT COLLATE "C" NOT NULL,
  day TEXT COLLATE "C" NOT NULL CHECK (day ~ '^\d{4}-\d\d-\d\d$'),
  issued_at TEXT NOT NULL CHECK (issued_at ~ '^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?Z$'),
  summary TEXT NOT NULL,
  folder TEXT NOT NULL,
  file_name TEXT NOT NULL,
  content BYTEA NOT NULL,
  written INTEGER NOT NULL DEFAULT 0,
  imported_at TEXT,
  leads INTEGER NOT NULL DEFAULT 1,
  cancels_period TEXT COLLATE "C",
  cancels_number TEXT COLLATE "C",
  maker TEXT NOT NULL DEFAULT '',
  batch BIGINT,
  state TEXT NOT NULL DEFAULT 'issued',
  cleared INTEGER NOT NULL DEFAULT 1,
  approved_on TEXT COLLATE "C" CHECK (approved_on ~ '^\d{4}-\d\d-\d\d$'),
  warnings TEXT NOT NULL DEFAULT '');
CREATE UNIQUE INDEX numbers ON orders (format, issuer_key, period, upper(number));
CREATE INDEX highest ON orders (format, issuer_key, period, length(number), number) WHERE leads = 1;
CREATE INDEX latest ON orders (format, issuer_key, period, day, id) WHERE leads = 1;
CREATE INDEX cancellations ON orders (format, issuer_key, cancels_period, cancels_number) WHERE cancels_number IS NOT NULL;
CREATE INDEX unfinished ON orders (id) WHERE written = 0 AND state = 'issued';
CREATE INDEX waiting ON orders (id) WHERE state = 'waiting';
CREATE INDEX batches ON orders (batch, id) WHERE batch IS NOT NULL;
CREATE INDEX formats ON orders (format, id);
CREATE INDEX days ON orders (coalesce(approved_on, day));

CREATE TABLE log (
  id BIGINT PRIMARY KEY,
  at TEXT NOT NULL,
  who TEXT NOT NULL,
  event TEXT NOT NULL,
  order_id BIGINT REFERENCES orders,
  batch BIGINT,
  subject TEXT NOT NULL DEFAULT '',
  note TEXT NOT NULL DEFAULT '',
  day TEXT);
CREATE INDEX histories ON log (order_id);
CREATE UNIQUE INDEX one_decision ON log (batch) WHERE order_id IS NULL;

CREATE TABLE marks (
  under TEXT COLLATE "C" NOT NULL,
  mark TEXT COLLATE "C" NOT NULL,
  id BIGINT NOT NULL REFERENCES orders,
  PRIMARY KEY (under, mark, id));

-- Rights go by session_user, the login, which SET ROLE does not change. The lock is the one that Esep holds.
CREATE FUNCTION guard_order() RETURNS trigger LANGUAGE plpgsql SET search_path = esep_ledger, pg_temp AS $$
DECLARE
  approval INTEGER;
BEGIN
  PERFORM pg_advisory_xact_lock(1165190512), NEW.day::date, NEW.issued_at::timestamptz;
  SELECT ledger.approval INTO STRICT approval FROM ledger;
  NEW.id := (SELECT coalesce(max(id), 0) + 1 FROM orders);
  NEW.maker := session_user;
  IF (pg_has_role(session_user, 'esep_clerk', 'MEMBER')
      AND NEW.file_name ~ '^[^/\\]+$' AND NEW.approved_on IS NULL AND NEW.cleared = 1 - approval
      AND NEW.written = (NEW.imported_at IS NOT NULL)::integer
      AND CASE WHEN approval = 0 OR NEW.imported_at IS NOT NULL THEN NEW.state = 'issued' AND NEW.batch IS NULL
          -- A batch is whole when its transaction ends, so nothing is slipped in after the approver has looked.
          ELSE NEW.state = 'waiting' AND (NEW.batch = (SELECT coalesce(max(batch), 0) + 1 FROM orders)
            OR (SELECT xmin = pg_current_xact_id()::xid AND state = 'waiting' AND format = NEW.format
                FROM orders WHERE batch = NEW.batch ORDER BY id LIMIT 1)) END) IS NOT TRUE THEN
    RAISE insufficient_privilege USING MESSAGE = session_user || ' may not add this order';
  END IF;
  RETURN NEW;
END $$;

CREATE FUNCTION guard_log() RETURNS trigger LANGUAGE plpgsql SET search_path = esep_ledger, pg_temp AS $$
DECLARE
  approver BOOLEAN := pg_has_role(session_user, 'esep_approver', 'MEMBER');
  its orders;
  allowed BOOLEAN;
BEGIN
  PERFORM pg_advisory_xact_lock(1165190512);
  NEW.id := (SELECT coalesce(max(id), 0) + 1 FROM log);
  NEW.at := to_char(clock_timestamp() AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"');
  NEW.who := session_user;
  IF NEW.event IN ('approved', 'rejected-by-approver', 'withdrawn', 'expired') THEN
    SELECT * INTO its FROM orders WHERE batch = NEW.batch ORDER BY id LIMIT 1;
    NEW.subject := '';
    allowed := its.state = 'waiting' AND NEW.order_id IS NULL AND CASE NEW.event
      WHEN 'approved' THEN approver AND its.maker <> session_user AND NEW.day::date IS NOT NULL
      WHEN 'rejected-by-approver' THEN approver
      WHEN 'withdrawn' THEN its.maker = session_user
      ELSE approver OR its.maker = session_user OR its.day::date < (now() AT TIME ZONE 'UTC')::date END;
  ELSIF NEW.event IN ('written', 'confirmed', 'exported', 'sent', 'accepted', 'rejected') THEN
    SELECT * INTO its FROM orders WHERE id = NEW.order_id;
    NEW.subject := its.file_name;
    NEW.batch := its.batch;
    allowed := (approver OR pg_has_role(session_user, 'esep_clerk', 'MEMBER'))
      AND its.state IN ('issued', 'sent', 'accepted', 'rejected') AND (NEW.event <> 'exported' OR its.cleared = 1);
  ELSIF NEW.event = 'found' THEN
    SELECT * INTO its FROM orders WHERE id = NEW.order_id;
    NEW.subject := its.file_name;
    NEW.batch := its.batch;
    allowed := pg_has_role(session_user, 'esep_clerk', 'MEMBER') AND its.batch IS NOT NULL AND its.approved_on IS NULL;
  ELSE
    -- The administrator's own acts, and the line that log_order adds with the administrator's rights.
    allowed := pg_has_role((SELECT relowner FROM pg_class WHERE oid = TG_RELID), 'USAGE');
  END IF;
  IF allowed IS NOT TRUE THEN
    RAISE insufficient_privilege USING MESSAGE = session_user || ' may not record this as ' || coalesce(NEW.event, '');
  END IF;
  RETURN NEW;
END $$;

-- It holds even for a login that was granted more than the roles give.
CREATE FUNCTION guard_change() RETURNS trigger LANGUAGE plpgsql SET search_path = esep_ledger, pg_temp AS $$
BEGIN
  IF TG_TABLE_NAME = 'log' OR NOT pg_has_role((SELECT relowner FROM pg_class WHERE oid = TG_RELID), 'USAGE') THEN
    RAISE insufficient_privilege USING MESSAGE = session_user || ' may not change ' || TG_TABLE_NAME;
  END IF;
  RETURN NULL;
END $$;

CREATE FUNCTION log_order() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER SET search_path = esep_ledger, pg_temp AS $$
BEGIN
  INSERT INTO log (event, order_id, batch, subject, note) VALUES (
    CASE WHEN NEW.imported_at IS NOT NULL THEN 'imported' WHEN NEW.state = 'waiting' THEN 'prepared' ELSE 'issued' END,
    NEW.id, NEW.batch, NEW.file_name, NEW.warnings);
  RETURN NULL;
END $$;

CREATE FUNCTION follow_log() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER SET search_path = esep_ledger, pg_temp AS $$
BEGIN
  IF NEW.event = 'approved' THEN
    UPDATE orders SET state = 'issued', cleared = 1, folder = NEW.note, approved_on = NEW.day WHERE batch = NEW.batch;
  ELSIF NEW.event IN ('rejected-by-approver', 'withdrawn', 'expired') THEN
    UPDATE orders SET state = NEW.event WHERE batch = NEW.batch;
  ELSIF NEW.event IN ('written', 'confirmed') THEN
    UPDATE orders SET written = 1 WHERE id = NEW.order_id;
  ELSIF NEW.event IN ('sent', 'accepted', 'rejected') THEN
    UPDATE orders SET written = 1, state = NEW.event WHERE id = NEW.order_id;
  END IF;
  -- An order whose file has been found is out, though never approved. It stands once its batch no longer waits.
  IF NEW.event IN ('found', 'rejected-by-approver', 'withdrawn', 'expired') THEN
    UPDATE orders SET written = 1, state = 'sent'
    WHERE batch = NEW.batch AND state IN ('rejected-by-approver', 'withdrawn', 'expired')
      AND EXISTS (SELECT FROM log WHERE order_id = orders.id AND event = 'found');
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER guard BEFORE INSERT ON orders FOR EACH ROW EXECUTE FUNCTION guard_order();
CREATE TRIGGER guard BEFORE INSERT ON log FOR EACH ROW EXECUTE FUNCTION guard_log();
CREATE TRIGGER keep BEFORE UPDATE OR DELETE OR TRUNCATE ON orders EXECUTE FUNCTION guard_change();
CREATE TRIGGER keep BEFORE UPDATE OR DELETE OR TRUNCATE ON log EXECUTE FUNCTION guard_change();
CREATE TRIGGER keep BEFORE UPDATE OR DELETE OR TRUNCATE ON marks EXECUTE FUNCTION guard_change();
CREATE TRIGGER keep BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON ledger EXECUTE FUNCTION guard_change();
CREATE TRIGGER log_order AFTER INSERT ON orders FOR EACH ROW EXECUTE FUNCTION log_order();
CREATE TRIGGER follow_log AFTER INSERT ON log FOR EACH ROW EXECUTE FUNCTION follow_log();
