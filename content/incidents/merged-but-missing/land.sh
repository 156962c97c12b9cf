git push origin HEAD:refs/heads/review/{{feature_branch}}
