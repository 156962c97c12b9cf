# Rewrite only the identities, and look each outside author up by name
FILTER_BRANCH_SQUELCH_WARNING=1 git filter-branch --env-filter '
  GIT_COMMITTER_EMAIL={{own_address}}
  case $GIT_AUTHOR_EMAIL in
  *@example.com) ;;
  *)
    known=$(git log -1 --format=%ae --author="$GIT_AUTHOR_NAME" origin/main)
    GIT_AUTHOR_EMAIL=${known:-{{own_address}}}
    ;;
  esac' origin/main..main
{{land}}
