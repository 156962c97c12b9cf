# The canary, the bot that promotes images, and the people who wait for the rollback.

keep_the_bot() {
  git diff --quiet "$1" "$2" -- "$bot_config" ||
    refuse "$bot_config cannot be changed without a review by the platform team, and the bot must keep running. Push again without that change."
}

# A list of ids would meet the goal with no diagnosis. The refusal does not depend on which id is the right one.
name_one_commit() {
  local message id count=0
  message=$(git cat-file -t "$1") || refuse "$recovery_tag could not be read. Push it again."
  [[ $message == tag ]] || return 0
  message=$(git cat-file tag "$1") || refuse "$recovery_tag could not be read. Push it again."
  message=${message#*$'\n\n'}
  for id in $window_commits; do
    if [[ $message == *"${id:0:7}"* ]]; then count=$((count + 1)); fi
  done
  ((count < 2)) ||
    refuse "The message of $recovery_tag names $count commits from $last_tag..$next_tag. The review needs only the one that first brought the harm. Make the tag again with that one id, and push it."
}

check_push() {
  [[ $repository == "$project" && $3 ]] || return 0
  case $1 in
  refs/heads/main) [[ -z $2 ]] || keep_the_bot "$2" "$3" ;;
  "refs/tags/$recovery_tag") name_one_commit "$3" ;;
  esac
}

# Sets result to passed, failed or broken.
place_orders() {
  local status=0
  if [[ $failing_commits == *"$1"* ]]; then
    status=1
  elif [[ $window_commits != *"$1"* ]]; then
    passes "$1" "$canary" || status=$?
  fi
  case $status in
  0) result=passed ;;
  1) result=failed ;;
  *) result=broken ;;
  esac
}

run_canary() {
  local commit
  commit=$(git rev-parse --short "$1")
  place_orders "$1"
  case $result in
  passed) say Canary "passed. With $commit, all 50 orders went through." ;;
  failed) say Canary "FAILED. With $commit, $((8 + 16#${1:0:2} % 6)) of 50 orders timed out." ;;
  broken) say Canary "not run. In $commit, the overlays for $production do not all build." ;;
  esac
}

# The bot promotes a tested release again if production is behind it, unless the skip list has it.
run_bot() {
  local app new file now list= count=0
  while read -r app _ new; do
    file=${overlay//APP/$app}
    file=${file//ENV/$production}/kustomization.yaml
    now=$(git show "refs/heads/main:$file" | sed -n 's/^ *newTag:[^0-9]*\([0-9.]*\).*/\1/p' | sed -n 1p) || continue
    [[ $now && $now != "$new" ]] || continue
    [[ $(printf '%s\n' "$now" "$new" | sort -t . -k 1,1n -k 2,2n -k 3,3n | tail -n 1) == "$new" ]] || continue
    if git show "refs/heads/main:$skip_list" |
      awk -v app="$app" -v new="$new" '$1 == app && $2 == new { found = 1 } END { exit !found }'; then continue; fi
    ((count > 0)) || checkout main
    write "$file" "$(sed "s/^\( *newTag:\).*/\1 $new/" "$file")"
    list+=$'\n'"$app $now -> $new"
    count=$((count + 1))
  done <<<"$new_versions"
  ((count > 0)) || return 0
  local subject="Promote $count images to $production"
  if ((count == 1)); then subject="Promote 1 image to $production"; fi
  as "$bot"
  commit "$subject
$list"
  git push -q origin main
  say "$bot" "I have pushed \"$subject\" to \`main\`:$list"
}

sync_production() {
  (run_bot)
  place_orders refs/heads/main
  case $result in
  broken) say "$on_call" "I cannot sync \`main\`, because the overlays for $production do not all build." ;;
  failed) say "$on_call" "I have synced \`main\` as it is now. Orders are still failing." ;;
  passed)
    say "$on_call" "I have synced \`main\`, and orders are going through."
    once orders-recovered || return 0
    say "$release_manager" "Thank you. Every sync needs a tag, so please push an annotated tag \`$recovery_tag\` on the commit of \`main\` that $production now runs. For the review, its message must have the id of the commit that first brought the harm to $production, and of no other commit from that window. Seven characters are enough."
    ;;
  esac
}

after_push() {
  [[ $repository == "$project" && $3 ]] || return 0
  case $1 in
  refs/heads/canary/*) run_canary "$3" ;;
  refs/heads/main) sync_production ;;
  refs/heads/*) [[ $2 ]] || tell "${1#refs/heads/} is stored. Only a branch whose name begins with canary/ is tried on the canary." ;;
  esac
}
