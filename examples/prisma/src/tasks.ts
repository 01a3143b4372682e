import type { Task, User } from "../generated/client.ts";
import { prisma } from "./prisma.ts";

/** Adds a user, with a first task that is due tomorrow. */
export function signUp(email: string): Promise<User> {
  return prisma.$transaction(async (transaction) => {
    const user = await transaction.user.create({ data: { email } });
    const dueAt = new Date(Date.now() + 86_400_000);
    await transaction.task.create({ data: { userId: user.id, title: "Look around", dueAt } });
    return user;
  });
}

export function addTask(email: string, title: string, dueAt: Date): Promise<Task> {
  return prisma.task.create({ data: { title, dueAt, user: { connect: { email } } } });
}

export function allTasks(): Promise<Task[]> {
  return prisma.task.findMany({ orderBy: { id: "asc" } });
}

export function removeUser(email: string): Promise<User> {
  return prisma.user.delete({ where: { email } });
}

setInterval(async () => {
  await prisma.task.updateMany({ where: { overdue: false, dueAt: { lt: new Date() } }, data: { overdue: true } });
}, 100);
