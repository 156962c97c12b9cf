title: Git Expert
summary: Four incidents in large repositories. Each gives only symptoms, and the cause must be found and repaired without harm to other people's work.
order: 3
minutes: 180
passMark: 70
certificate: true
retakeHours: 72
# A pass needs three incidents and half of the questions, or all four incidents. The longest draw has 125 minutes of
# incidents. GitOps has an exam of its own, and its incidents need Kustomize, which not every server has.
sections:
  - id: investigation
    title: Finding the cause
    topics: [investigation, security/access]
    incidents: true
    scenarios: 1
    points: &points { scenario: 10 }
  - id: recovery
    title: Recovering lost work
    topics: [recovery, remotes]
    incidents: true
    scenarios: 1
    points: *points
  - id: rewriting
    title: Rewriting history
    topics: [rewriting, security/leaked-secrets, scale/large-files]
    incidents: true
    scenarios: 1
    points: *points
  - id: releases
    title: Releases and dependencies
    topics: [workflows, scale/submodules]
    incidents: true
    scenarios: 1
    points: *points
  - id: knowledge
    title: Merging, internals and scale
    topics: [branching, internals, scale]
    questions: { hard: 10 }
