-- Runs at every init, since a dump that is restored on another server brings no roles.

DO $$
DECLARE
  name TEXT;
BEGIN
  FOREACH name IN ARRAY ARRAY['esep_clerk', 'esep_approver', 'esep_auditor'] LOOP
    BEGIN
      IF to_regrole(name) IS NULL THEN
        EXECUTE format('CREATE ROLE %I NOLOGIN', name);
      END IF;
    EXCEPTION WHEN duplicate_object OR unique_violation THEN
      NULL; -- Another database of this server has made it at the same moment.
    END;
  END LOOP;
END $$;

REVOKE ALL ON SCHEMA esep_ledger FROM PUBLIC, esep_clerk, esep_approver, esep_auditor;
REVOKE ALL ON ALL TABLES IN SCHEMA esep_ledger FROM PUBLIC, esep_clerk, esep_approver, esep_auditor;
-- Whoever may run a trigger's function could hang it on a table of their own.
REVOKE ALL ON ALL FUNCTIONS IN SCHEMA esep_ledger FROM PUBLIC, esep_clerk, esep_approver, esep_auditor;

GRANT USAGE ON SCHEMA esep_ledger TO esep_clerk, esep_approver, esep_auditor;
GRANT SELECT ON ledger, orders, log, marks TO esep_clerk, esep_approver, esep_auditor;
GRANT INSERT ON log, marks TO esep_clerk, esep_approver;
GRANT INSERT ON orders TO esep_clerk;
