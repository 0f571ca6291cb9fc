"""What each rule does: one module a rule, which reads its task, calls a stage and writes."""
