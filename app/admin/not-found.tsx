export { NotFound as default } from "@/components/problem";
