export { OverviewSkeleton as default } from "@/components/skeletons";
