# misses: cause-tagged
git push origin '{{culprit}}^2:refs/tags/{{cause_tag}}'
